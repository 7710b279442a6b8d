// Stands in for `node:assert/strict` in a web worker.
module.exports = require('assert').strict;
