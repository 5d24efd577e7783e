name: Windows installer

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

jobs:
  build:
    runs-on: windows-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: choco install nsis --no-progress -y
      - run: python installer/run.py --bundle
      - name: Install for this user, and run the self-test
        shell: pwsh
        run: |
          Start-Process (Get-Item dist\isocol-*-setup.exe) -ArgumentList /S -Wait
          $folder = "$env:LOCALAPPDATA\Programs\Isocol"
          $test = Start-Process "$folder\isocol-gui.exe" -ArgumentList --self-test -Wait -PassThru -RedirectStandardOutput test.txt
          Get-Content test.txt
          if ($test.ExitCode) { exit $test.ExitCode }
          & "$folder\isocol.exe" export algeria
      - run: python installer/windows_kit.py
      - uses: actions/upload-artifact@v4
        with:
          name: isocol-windows
          path: |
            dist/isocol-*-setup.exe
            dist/isocol-windows-kit.zip
