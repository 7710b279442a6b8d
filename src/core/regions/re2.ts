// The entry of a bundle of its own, which is loaded only for a region that has a pattern.
export { RE2JS } from 're2js';
