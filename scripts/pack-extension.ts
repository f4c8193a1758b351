// Packs editors/vscode and the built server into a .vsix, which is a zip file with two lists of its contents.
// vsce, the usual packer, wants a newer Node, and everyone who installs this package from git would download it.
import fs from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { buildSync } from 'esbuild';
import { ZipFile } from 'yazl';
import manifest from '../editors/vscode/manifest.json';
import { license, version } from '../package.json';

/** A file of the archive. */
type Entry = readonly [name: string, content: Buffer | string];

const CHECKOUT = path.join(__dirname, '..');

/** The binaries of every platform go in, so that one file also serves a remote host or a container. */
const SERVER_PARTS = [
  'bin',
  'dist',
  'stdlib',
  'schema',
  ...['LICENSE', 'package.json', 'index.js', 'node-gyp-build.js'].map((part) => `node_modules/node-gyp-build/${part}`),
  ...['LICENSE', 'package.json', 'index.js', 'prebuilds'].map((part) => `node_modules/tree-sitter/${part}`),
  ...['LICENSE', 'package.json', 'bindings/node/index.js', 'prebuilds'].map(
    (part) => `node_modules/tree-sitter-scala/${part}`,
  ),
];

/** The API, and bytecode that only the Node which wrote it can use. */
const NOT_FOR_THE_SERVER = /^dist\/(?:index\.js|types|.*\.bytecode)$/;

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  '.js': 'application/javascript',
  '.json': 'application/json',
  '.md': 'text/markdown',
  '.txt': 'text/plain',
  '.vsixmanifest': 'text/xml',
};

function read(file: string): Buffer {
  return fs.readFileSync(path.join(CHECKOUT, file));
}

function serverEntries(part: string): Entry[] {
  if (NOT_FOR_THE_SERVER.test(part)) return [];
  const place = path.join(CHECKOUT, part);
  if (!fs.statSync(place).isDirectory()) return [[`extension/server/${part}`, read(part)]];
  return fs.readdirSync(place).flatMap((name) => serverEntries(`${part}/${name}`));
}

function bundledExtension(): string {
  const { outputFiles } = buildSync({
    entryPoints: [path.join(CHECKOUT, 'editors/vscode/extension.ts')],
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    external: ['vscode'],
    minifyWhitespace: true,
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** The extension has no publisher, and this is what VS Code calls that. */
const NO_PUBLISHER = 'undefined_publisher';

const VSIX_MANIFEST = `<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="${manifest.name}" Version="${version}" Publisher="${NO_PUBLISHER}"/>
    <DisplayName>${manifest.displayName}</DisplayName>
    <Properties>
      <Property Id="Microsoft.VisualStudio.Code.Engine" Value="${manifest.engines.vscode}"/>
    </Properties>
  </Metadata>
  <Installation>
    <InstallationTarget Id="Microsoft.VisualStudio.Code"/>
  </Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
  </Assets>
</PackageManifest>
`;

function contentTypesOf(entries: readonly Entry[]): string {
  const endings = new Set(entries.map(([name]) => path.extname(name)).filter((ending) => ending !== ''));
  const types = [...endings].map(
    (ending) => `<Default Extension="${ending}" ContentType="${CONTENT_TYPES[ending] ?? 'application/octet-stream'}"/>`,
  );
  return `<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">${types.join('')}</Types>
`;
}

async function pack(target: string): Promise<void> {
  const entries: Entry[] = [
    ['extension.vsixmanifest', VSIX_MANIFEST],
    ['extension/package.json', JSON.stringify({ ...manifest, version, license }, undefined, 2)],
    ['extension/extension.js', bundledExtension()],
    ['extension/README.md', read('editors/vscode/README.md')],
    ['extension/LICENSE.txt', read('LICENSE')],
    ...SERVER_PARTS.flatMap(serverEntries),
  ];
  const archive = new ZipFile();
  archive.addBuffer(Buffer.from(contentTypesOf(entries)), '[Content_Types].xml');
  for (const [name, content] of entries) archive.addBuffer(Buffer.from(content), name);
  archive.end();
  await pipeline(archive.outputStream, fs.createWriteStream(target));
  console.log(target);
}

void pack(process.argv[2] ?? `${manifest.name}-${version}.vsix`);
