; The Windows installer, for one user. bundle.py defines VERSION, PROGRAM, OUTPUT and COMPRESSOR.
; With /S it asks nothing. Its exit status is 2 if it could not finish.

; Only some builds of NSIS can make a 64-bit installer, which is all that a 64-bit Wine runs.
!if /FileExists "${NSISDIR}/Stubs/lzma_solid-amd64-unicode"
  Target amd64-unicode
!else
  Target x86-unicode
!endif
SetCompressor /SOLID ${COMPRESSOR}

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh
!include WinMessages.nsh

!define APPS_ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Chordwise"
!define PYTHON '"$INSTDIR\python\python.exe"'

Name "Chordwise"
BrandingText "Chordwise ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Chordwise"
RequestExecutionLevel user
ManifestDPIAware true
ShowInstDetails show

!define MUI_WELCOMEPAGE_TEXT "Chordwise adds chord symbols, Roman numerals and keys to your scores \
  in MuseScore. It is installed for you alone, and needs no administrator.$\n$\n\
  Close MuseScore now, so that the plugin can be switched on for you."
!define MUI_FINISHPAGE_TEXT "Open a score in MuseScore, and choose Plugins > Analyse harmony.$\n$\n\
  If it is not in that menu, restart MuseScore and enable it in Plugins > Manage plugins \
  (Plugin Manager in MuseScore 3)."
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; Run our Python with no console, show what it prints, and leave its exit status in $0.
!macro RunPython ARGUMENTS
  nsExec::ExecToLog '${PYTHON} ${ARGUMENTS}'
  Pop $0
!macroend

!macro EditPath ACTION
  !insertmacro RunPython '"$INSTDIR\python\user_path.py" ${ACTION} "$INSTDIR\bin"'
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=2000
!macroend

!macro Fail MESSAGE
  MessageBox MB_ICONSTOP "${MESSAGE}" /SD IDOK
  SetErrorLevel 2
  Abort
!macroend

; A program that is running cannot be opened for writing, nor deleted.
!macro AwaitEnd FILE
  ${If} ${FileExists} "${FILE}"
    ${For} $1 1 100
      FileOpen $0 "${FILE}" a
      ${IfThen} $0 != "" ${|} ${ExitFor} ${|}
      Sleep 200
    ${Next}
    ${If} $0 == ""
      !insertmacro Fail "Chordwise is still at work. Let it finish, and try again."
    ${EndIf}
    FileClose $0
  ${EndIf}
!macroend

!macro DeleteProgram
  !insertmacro AwaitEnd "$INSTDIR\python\pythonw.exe"
  !insertmacro AwaitEnd "$INSTDIR\python\python.exe"
  RMDir /r "$INSTDIR\python"
  RMDir /r "$INSTDIR\packages"
  RMDir /r "$INSTDIR\bin"
!macroend

Section
  SetDetailsPrint textonly
  ${If} ${FileExists} "$INSTDIR\packages\chordwise"
    !insertmacro RunPython "-m chordwise stop"
    !insertmacro DeleteProgram
  ${EndIf}
  SetOutPath "$INSTDIR"
  File /r "${PROGRAM}\*"
  WriteUninstaller "$INSTDIR\Uninstall.exe"

  ${GetSize} "$INSTDIR" "/S=0K" $0 $1 $2
  WriteRegDWORD HKCU "${APPS_ENTRY}" EstimatedSize $0
  WriteRegStr HKCU "${APPS_ENTRY}" DisplayName "Chordwise"
  WriteRegStr HKCU "${APPS_ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${APPS_ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${APPS_ENTRY}" UninstallString '"$INSTDIR\Uninstall.exe"'
  WriteRegStr HKCU "${APPS_ENTRY}" QuietUninstallString '"$INSTDIR\Uninstall.exe" /S'
  WriteRegDWORD HKCU "${APPS_ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${APPS_ENTRY}" NoRepair 1

  SetDetailsPrint both
  !insertmacro EditPath add
  DetailPrint "Adding the plugin to MuseScore"
  !insertmacro RunPython "-m chordwise setup"
  ${If} $0 != 0
    !insertmacro Fail "Chordwise could not be set up; the window behind this one says why. \
      Once that is mended, run this installer again."
  ${EndIf}
SectionEnd

Section Uninstall
  !insertmacro RunPython "-m chordwise setup --remove"
  !insertmacro EditPath remove
  SetDetailsPrint textonly
  !insertmacro DeleteProgram
  Delete "$INSTDIR\LICENSE.txt"
  Delete "$INSTDIR\Uninstall.exe"
  RMDir "$INSTDIR"
  DeleteRegKey HKCU "${APPS_ENTRY}"
SectionEnd
