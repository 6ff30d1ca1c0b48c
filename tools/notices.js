import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const PACKAGE_ROOT = /^(.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+)[\\/]/;

function noticeOf(root) {
  const { name, version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const licence = readdirSync(root).find((file) => /^licen[cs]e/i.test(file));
  if (licence === undefined) throw new Error(`${name} is bundled, but has no licence file`);
  return `${name} ${version}\n\n${readFileSync(join(root, licence), 'utf8').trim()}\n`;
}

/** A build plugin that gives a package our licence, and those of whatever its bundle took in. */
export function notices(packageDirectory) {
  return {
    name: 'notices',
    writeBundle() {
      copyFileSync('LICENSE', join(packageDirectory, 'LICENSE'));
      const roots = new Set(
        [...this.getModuleIds()].flatMap((id) => PACKAGE_ROOT.exec(id)?.[1] ?? []),
      );
      if (roots.size === 0) return;
      const text = [...roots]
        .map(noticeOf)
        .toSorted()
        .join(`\n${'-'.repeat(72)}\n\n`);
      writeFileSync(join(packageDirectory, 'dist', 'THIRD-PARTY-NOTICES.txt'), text);
    },
  };
}
