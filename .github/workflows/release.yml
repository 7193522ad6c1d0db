# Builds each download on its own system, installs and uses it there, and drafts a release.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: windows, runner: windows-latest }
          - { target: linux, runner: ubuntu-latest }
          - { target: macos-apple-silicon, runner: macos-15 }
          - { target: macos-intel, runner: macos-15-intel }
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - name: Install NSIS
        if: runner.os == 'Windows'
        run: |
          choco install nsis --yes --no-progress
          echo 'C:\Program Files (x86)\NSIS' >>"$GITHUB_PATH"
      - name: Build
        run: |
          python -m pip install .
          python packaging/bundle.py ${{ matrix.target }}
          mkdir -p ~/Documents/MuseScore4  # so that setup finds a MuseScore
      - name: Install, use and remove it on Windows
        if: runner.os == 'Windows'
        run: |
          program="$LOCALAPPDATA/Programs/Chordwise"
          dist/*.exe //S
          "$program/bin/chordwise" doctor
          "$program/bin/chordwise" analyse examples --daemon -o results --format tsv,html
          "$program/Uninstall.exe" //S
      - name: Install, use and remove it on Linux or macOS
        if: runner.os != 'Windows'
        run: |
          tar -xf dist/*.tar.xz
          Chordwise-*/[Ii]nstall*
          program=$(dirname "$(readlink ~/.local/bin/chordwise)")/..
          "$program/bin/chordwise" doctor
          "$program/bin/chordwise" analyse examples --daemon -o results --format tsv,html
          "$program"/[Uu]ninstall*
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.target }}
          path: dist/Chordwise-*

  draft:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          merge-multiple: true
      - run: |
          sha256sum Chordwise-* >SHA256SUMS
          gh release create "$GITHUB_REF_NAME" --draft --title "$GITHUB_REF_NAME" Chordwise-* SHA256SUMS
        env:
          GH_REPO: ${{ github.repository }}
          GH_TOKEN: ${{ github.token }}
