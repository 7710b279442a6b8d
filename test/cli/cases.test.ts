import { describeCases } from './command-cases';

const WITHOUT_BUDGET = ['find', 'keep-sorted'];

describeCases('as written and at the smallest memory budget', (command) =>
  WITHOUT_BUDGET.includes(command) ? [[]] : [[], ['-S', '64K']],
);
