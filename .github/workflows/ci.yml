name: CI

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      # The oldest Node that the set-up promises to work from.
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - run: bash .ci/run

  desktop:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, packaged: release/*.AppImage }
          - { os: windows-latest, packaged: release/win-unpacked/Rollcut.exe }
          - { os: macos-latest, packaged: release/mac-arm64/Rollcut.app/Contents/MacOS/Rollcut }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24, cache: npm }
      - run: npm run ready
      # A failed download fails the job here, so the flows below cannot pass by being skipped.
      - name: Download Electron
        run: node node_modules/electron/install.js
      - name: Give Linux a display
        if: runner.os == 'Linux'
        run: |
          # Ubuntu withholds the user namespaces that Chromium's sandbox needs.
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          Xvfb :99 -screen 0 1600x1000x24 > /dev/null 2>&1 &
          echo DISPLAY=:99 >> "$GITHUB_ENV"
      - name: Run the window's flows under Electron
        run: npx playwright test --project electron
      - name: Keep what the failed flows left
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-results-${{ runner.os }}
          path: test-results
      - name: Build the installers
        run: npm run installers
      - name: Try the packaged app
        run: node test/package/try-packaged.ts ${{ matrix.packaged }}
      - uses: actions/upload-artifact@v4
        with:
          name: installers-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.deb
