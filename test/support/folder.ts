import fs from 'node:fs';
import path from 'node:path';
import { removeFolder, scratchFolder } from '../../scripts/lib/project';

/** A scratch folder for each test of a `describe`. */
export function useFolder() {
  const folder = {
    path: '',
    at: (name) => path.join(folder.path, name),
    write(name, content) {
      fs.writeFileSync(folder.at(name), content);
      return folder.at(name);
    },
    read: (name) => fs.readFileSync(folder.at(name), 'utf8'),
    list: () => fs.readdirSync(folder.path).sort(),
  };
  beforeEach(() => void (folder.path = scratchFolder()));
  afterEach(() => removeFolder(folder.path));
  return folder;
}
