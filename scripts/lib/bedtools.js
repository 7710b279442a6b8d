// The program that results on genome files are compared with.
const { findOnPath, installSystemPackages } = require('./programs');

/** Installs bedtools if there is none and that takes no one's password. Returns why it is missing, if it is. */
function installBedtools() {
  try {
    if (findOnPath('bedtools') || installSystemPackages('bedtools')) return undefined;
  } catch (error) {
    return `bedtools could not be installed. ${error.message}`;
  }
  return 'bedtools is not installed (on Debian: sudo apt-get install bedtools).';
}

module.exports = { installBedtools };
