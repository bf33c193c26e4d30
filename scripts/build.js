// Compiles the server into dist/ and bundles the browser code into public/assets/. Types are `npm run typecheck`'s job.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { sourceFingerprint, root, BUILD_STAMP } = require('./fingerprint');

process.chdir(root);
const modules = fs.readdirSync('modules');
const foldersNamed = (name) => modules.map((module) => `modules/${module}/${name}`).filter(fs.existsSync);

function compileServer() {
  fs.rmSync('dist', { recursive: true, force: true });
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--noCheck'], { stdio: 'inherit' });
  for (const views of foldersNamed('view')) fs.cpSync(views, path.join('dist', views), { recursive: true });
}

/** Each file directly in a module's client/ folder is an entry, which a template asks for as "admin/schedule.js". */
function bundleClient() {
  fs.rmSync('public/assets', { recursive: true, force: true });
  const { metafile } = esbuild.buildSync({
    entryPoints: foldersNamed('client').flatMap((folder) =>
      fs
        .readdirSync(folder)
        .filter((file) => /\.(ts|css)$/.test(file))
        .map((file) => `${folder}/${file}`),
    ),
    entryNames: '[name]-[hash]',
    outdir: 'public/assets',
    tsconfig: 'tsconfig.client.json',
    loader: { '.svg': 'dataurl' },
    bundle: true,
    splitting: true,
    format: 'esm',
    minify: true,
    metafile: true,
    logLevel: 'error',
  });
  const manifest = Object.entries(metafile.outputs)
    .filter(([, { entryPoint }]) => entryPoint)
    .map(([file, { entryPoint }]) => [
      entryPoint.replace(/^modules\/(.+)\/client\//, '$1/').replace(/\.ts$/, '.js'),
      file.replace(/^public/, ''),
    ]);
  fs.writeFileSync('public/assets/manifest.json', JSON.stringify(Object.fromEntries(manifest), null, 2));
}

const builtFrom = sourceFingerprint();
compileServer();
bundleClient();
fs.writeFileSync(BUILD_STAMP, builtFrom);
