import { describeCases } from '../cli/command-cases';

describeCases('on Windows', () => [[]]);
