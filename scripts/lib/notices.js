// The licences of the packages that end up inside the bundles.
const fs = require('node:fs');
const path = require('node:path');
const { root } = require('./project');

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

function noticeOf(folder) {
  const read = (name) => fs.readFileSync(path.join(root, folder, name), 'utf8');
  const { name, version } = JSON.parse(read('package.json'));
  const licence = fs.readdirSync(path.join(root, folder)).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  return `${name} ${version}\n\n${read(licence).trim()}\n`;
}

/** Writes dist/third-party-notices.txt for the files that went into dist, given as paths from the root. */
function writeNotices(inputs) {
  const folders = new Set(inputs.flatMap((input) => PACKAGE_FOLDER.exec(input)?.[0] ?? []));
  // The package that holds most of the grammars ships only its own licence.
  const grammars = fs.readFileSync(path.join(__dirname, 'grammar-licences.txt'), 'utf8');
  const notices = [
    'Riffle includes the following packages.\n',
    ...[...folders].sort().map(noticeOf),
    grammars,
  ];
  fs.writeFileSync(path.join(root, 'dist/third-party-notices.txt'), notices.join(`\n${'-'.repeat(80)}\n\n`));
}

module.exports = { writeNotices };
