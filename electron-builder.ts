// What `npm run installers` packs.
import type { Configuration } from 'electron-builder';
import { chromiumLanguages, installerLanguages } from './scripts/installer-languages.ts';
import { LOCALES } from './src-shared/locales/tags.generated.ts';

export default {
  appId: 'app.rollcut.desktop',
  productName: 'Rollcut',
  copyright: 'Rollcut is free software under the GNU General Public License, version 3.',
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  // The app never looks for updates.
  publish: null,
  directories: { output: 'release', buildResources: 'assets' },
  extraMetadata: { main: 'dist/electron-main.js', desktopName: 'rollcut.desktop', author: { name: 'Rollcut' } },

  files: [
    'dist/electron-*',
    'dist/solver-*',
    'dist/reader-*',
    'dist/workbook-*',
    'dist/fonts',
    'dist/renderer',
    'dist/licences.json',
    // Only the command line's classical methods use these solvers.
    '!node_modules/{glpk.js,highs}/**',
    // What builds SQLite, and its binaries for other systems. So each system's installers are built on that system.
    '!node_modules/node-addon-api/**',
    '!node_modules/better-sqlite3/{build,deps,src}/**',
    '!node_modules/better-sqlite3/prebuilds/!(${platform}-${arch}.node)',
    '!node_modules/pdfkit/js/pdfkit.{browser.mjs,standalone.js}',
    '!node_modules/fontkit/dist/browser/**',
    '!**/{src,test,tests,types}/**/*.ts',
    '!**/*.{map,md}',
  ],
  // better-sqlite3 is a Node-API module, whose prebuilt binary serves Electron as it is.
  npmRebuild: false,
  asar: { smartUnpack: false },
  asarUnpack: '**/*.node',
  electronLanguages: chromiumLanguages(LOCALES),

  electronFuses: {
    runAsNode: false,
    enableCookieEncryption: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    // Flipping a fuse breaks the signature that Apple silicon needs to start the app at all.
    resetAdHocDarwinSignature: true,
  },

  fileAssociations: [
    { ext: 'rollcut', name: 'Rollcut job', description: 'Rollcut job', mimeType: 'application/x-rollcut' },
  ],

  win: { target: ['nsis', 'portable'] },
  nsis: {
    // File associations need an install for all users.
    perMachine: true,
    oneClick: false,
    allowToChangeInstallationDirectory: true,
    installerLanguages: installerLanguages(LOCALES),
  },
  portable: {
    artifactName: '${productName}-${version}-portable-${arch}.${ext}',
    // Each start unpacks to a folder of its own; a shared one is emptied under the running app. The option's comment
    // asks for `false` here, but NsisTarget.js does it only for `true`.
    unpackDirName: true,
  },

  mac: { category: 'public.app-category.productivity', target: [{ target: 'dmg', arch: ['arm64', 'x64'] }] },

  linux: {
    target: ['AppImage', 'deb'],
    category: 'Office',
    maintainer: 'Rollcut',
    synopsis: 'Cutting plans for paper and textile rolls',
    syncDesktopName: true,
  },
  // The default AppImage runtime needs libfuse2, which Ubuntu no longer installs. This one is static.
  toolsets: { appimage: '1.0.3' },
} satisfies Configuration;
