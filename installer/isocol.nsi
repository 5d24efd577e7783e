; A per-user setup program, which needs no administrator. bundle.py gives VERSION, SOURCE and OUTPUT.
Unicode true
!include MUI2.nsh
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\Isocol"

Name "Isocol ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Isocol"
RequestExecutionLevel user
SetCompressor lzma

!define MUI_FINISHPAGE_RUN "$INSTDIR\isocol-gui.exe"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Russian

Section
  RMDir /r "$INSTDIR\_internal" ; an older version's libraries
  SetOutPath "$INSTDIR"
  File /r "${SOURCE}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\Isocol.lnk" "$INSTDIR\isocol-gui.exe"
  WriteRegStr HKCU "Software\Classes\.isocol" "" "Isocol.Project"
  WriteRegStr HKCU "Software\Classes\Isocol.Project" "" "Isocol project"
  WriteRegStr HKCU "Software\Classes\Isocol.Project\DefaultIcon" "" "$INSTDIR\isocol-gui.exe,0"
  WriteRegStr HKCU "Software\Classes\Isocol.Project\shell\open\command" "" '"$INSTDIR\isocol-gui.exe" "%1"'
  WriteRegStr HKCU "${UNINSTALL}" "DisplayName" "Isocol"
  WriteRegStr HKCU "${UNINSTALL}" "DisplayVersion" "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL}" "DisplayIcon" "$INSTDIR\isocol-gui.exe"
  WriteRegStr HKCU "${UNINSTALL}" "UninstallString" '"$INSTDIR\uninstall.exe"'
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
SectionEnd

; Only what was installed goes: the user's projects and library stay.
Section Uninstall
  RMDir /r "$INSTDIR\_internal"
  RMDir /r "$INSTDIR\licences"
  Delete "$INSTDIR\isocol.exe"
  Delete "$INSTDIR\isocol-gui.exe"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Isocol.lnk"
  DeleteRegKey HKCU "Software\Classes\.isocol"
  DeleteRegKey HKCU "Software\Classes\Isocol.Project"
  DeleteRegKey HKCU "${UNINSTALL}"
SectionEnd
