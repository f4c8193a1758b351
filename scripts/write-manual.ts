// Writes docs/rules and docs/forms from the text that `explain` prints.
import fs from 'node:fs';
import { GENERATED_FOLDERS, manualPages } from './manual-pages';

void manualPages().then((pages) => {
  for (const folder of GENERATED_FOLDERS) {
    fs.rmSync(folder, { recursive: true, force: true });
    fs.mkdirSync(folder, { recursive: true });
  }
  for (const [file, text] of pages) fs.writeFileSync(file, text);
  console.log(`Wrote ${pages.size} pages.`);
});
