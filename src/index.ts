export { RiffleError } from './core/errors';
