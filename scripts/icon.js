// Renders media/icon.svg as media/icon.png, since the Marketplace takes no SVG: npm run icon
const fs = require('node:fs');
const path = require('node:path');
const { openPage } = require('./lib/chromium');
const { installPackages } = require('./lib/packages');
const { main } = require('./lib/programs');
const { root } = require('./lib/project');

main(async () => {
  installPackages();
  const { page, close } = await openPage();
  try {
    await page.setContent(fs.readFileSync(path.join(root, 'media/icon.svg'), 'utf8'));
    await page.locator('svg').screenshot({ path: path.join(root, 'media/icon.png'), omitBackground: true });
  } finally {
    await close();
  }
});
