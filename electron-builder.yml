appId: app.tandem.planner
productName: Tandem
copyright: Copyright © 2026 The Tandem authors
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
icon: resources/icon.png
directories:
  buildResources: resources
# Every library is bundled into `out`.
files: [out, resources/icon.png, LICENSE, '!node_modules']
npmRebuild: false
publish: null

fileAssociations:
  - ext: tandem
    name: Tandem project
    description: A day's orders and plans
    mimeType: application/x-tandem-project
    role: Editor

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  grantFileProtocolExtraPrivileges: false
  # Flipping a fuse breaks the signature that Apple silicon requires.
  resetAdHocDarwinSignature: true

win:
  target: nsis
nsis:
  oneClick: false
  # electron-builder registers a file type only in an installation for all users.
  perMachine: true
  allowToChangeInstallationDirectory: true

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  category: public.app-category.business

linux:
  target: AppImage
  executableName: tandem-app
  category: Office
  synopsis: Route planning for trucks that each carry a drone
