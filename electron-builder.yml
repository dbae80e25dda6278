appId: app.linkwright.desktop
productName: Linkwright
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
icon: assets/icon.png
directories:
  buildResources: assets
  output: release
publish: null
npmRebuild: false
extraMetadata:
  desktopName: linkwright-desktop.desktop
  # The Windows installer takes its Publisher from `author.name`.
  author:
    name: The Linkwright contributors
  # A .deb must name a home page, and the project has none on the web.
  homepage: file:///opt/Linkwright/

# The build holds most libraries. Of the installed ones, only what Node loads is packed.
files:
  - dist/{node,preload,renderer}/**
  - '!dist/*/.*'
  - assets/icon.png
  - examples/*.linkwright
  - '!node_modules/zod/**'
  - '!node_modules/dejavu-fonts-ttf/{fontconfig,ttf}/!(DejaVuSans.ttf|DejaVuSans-Bold.ttf)'
  - '!node_modules/dejavu-fonts-ttf/*.txt'
  - '!node_modules/pdfkit/js/pdfkit.{standalone,browser}*'
  - '!node_modules/fontkit/{src/**,dist/browser*}'
  - '!node_modules/**/*.{map,ts,mts,cts,md}'
extraResources:
  - from: dist/licences/THIRD-PARTY-LICENCES.txt
    to: THIRD-PARTY-LICENCES.txt
  - from: dist/schema/linkwright.schema.json
    to: linkwright.schema.json
  - from: LICENSE
    to: LICENSE

electronFuses:
  runAsNode: false
  # There are no cookies to protect, and macOS would ask for the keychain's password.
  enableCookieEncryption: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Changing a fuse breaks the signature, without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: linkwright
    name: Linkwright project
    description: Linkwright project
    mimeType: application/x-linkwright
    role: Editor

win:
  target: nsis
nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
  # File associations need it.
  perMachine: true
  installerLanguages: [en_US, uk_UA]

mac:
  target: dmg
  category: public.app-category.education

toolsets:
  # The default runtime needs libfuse2, and its desktop entry always passes --no-sandbox.
  appimage: 1.0.3

linux:
  target: [deb, AppImage]
  category: Science;Engineering
  # `linkwright` is the command line's name.
  executableName: linkwright-desktop
  synopsis: A workbench for planar machines
  maintainer: The Linkwright contributors
  syncDesktopName: true
