import type { Configuration } from 'electron-builder';

/** Used through `npm run package`, which stages the built app and names the Electron version. */
export default {
  appId: 'app.scene-inspector',
  productName: 'Scene Inspector',
  artifactName: 'scene-inspector-${version}-${os}-${arch}.${ext}',
  directories: { buildResources: 'build' },
  icon: 'build/icon.png',
  publish: null,
  asar: true,
  // Every library is bundled, and this result tells electron-builder to pack no node_modules.
  beforeBuild: () => Promise.resolve(false),
  electronLanguages: ['en-US', 'en'],
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    grantFileProtocolExtraPrivileges: false,
    loadBrowserProcessSpecificV8Snapshot: false,
    // The app keeps no cookies, and encrypting them would ask for the keychain at launch.
    enableCookieEncryption: false,
    // Changing fuses breaks the signature without which Apple silicon runs nothing.
    resetAdHocDarwinSignature: process.platform === 'darwin',
  },
  linux: {
    target: ['AppImage', 'tar.gz'],
    executableName: 'scene-inspector',
    category: 'Graphics',
    // For an AppImage the default is --no-sandbox.
    executableArgs: [],
  },
  win: { target: ['nsis', 'zip'] },
  nsis: { oneClick: false, allowToChangeInstallationDirectory: true },
  mac: {
    target: [{ target: 'dmg', arch: ['arm64', 'x64'] }],
    category: 'public.app-category.developer-tools',
    hardenedRuntime: true,
  },
} satisfies Configuration;
