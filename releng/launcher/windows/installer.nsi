; Installs for the present user alone, and so needs no administrator. releng/assemble/package defines VERSION, PRODUCT (the folder),
; ICON, REMOVALS (a line for each file and folder in the product), SIZE (in kB) and OUTPUT.
Target amd64-unicode
Name "Heliotrope ${VERSION}"
OutFile "${OUTPUT}"
RequestExecutionLevel user
ManifestDPIAware true
; Most of the bytes are jars, which a slower method packs no better.
SetCompressor zlib
InstallDir "$LOCALAPPDATA\Programs\Heliotrope"

!define CLASSES "Software\Classes"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Heliotrope"
!define WINDOW "$INSTDIR\heliotrope-ide.exe"
!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_FINISHPAGE_RUN "${WINDOW}"
!include LogicLib.nsh
!include MUI2.nsh
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

LangString RUNNING ${LANG_ENGLISH} "Heliotrope is running. Close it, and try again."
LangString RUNNING ${LANG_GERMAN} "Heliotrope läuft. Schließen Sie es, und versuchen Sie es noch einmal."
LangString NETWORK ${LANG_ENGLISH} "Heliotrope network"
LangString NETWORK ${LANG_GERMAN} "Heliotrope-Netz"

; A program that is running cannot be opened for writing.
!macro AwaitClosed program
  ${DoWhile} ${FileExists} "${program}"
    ClearErrors
    FileOpen $0 "${program}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    ${If} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(RUNNING)" /SD IDCANCEL IDCANCEL`
      Abort
    ${EndIf}
  ${Loop}
!macroend

!macro AnnounceFileTypes
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
  !insertmacro AwaitClosed "${WINDOW}"
  !insertmacro AwaitClosed "$INSTDIR\heliotrope.exe"
  ; An earlier version's bundles have other names, and would stay.
  ${If} ${FileExists} "$INSTDIR\uninstall-heliotrope.exe"
    ExecWait '"$INSTDIR\uninstall-heliotrope.exe" /S _?=$INSTDIR'
  ${EndIf}
  SetOutPath "$INSTDIR"
  File /r "${PRODUCT}/*"
  WriteUninstaller "$INSTDIR\uninstall-heliotrope.exe"
  ; Java's archive of its own classes shortens each start, and only Windows can make it.
  nsExec::Exec '"$INSTDIR\runtime\bin\java.exe" -Xshare:dump'
  Pop $0

  SetOutPath "$DOCUMENTS"
  CreateShortcut "$SMPROGRAMS\Heliotrope.lnk" "${WINDOW}"
  WriteRegStr HKCU "${CLASSES}\.hnet" "" "Heliotrope.Network"
  WriteRegStr HKCU "${CLASSES}\Heliotrope.Network" "" "$(NETWORK)"
  WriteRegStr HKCU "${CLASSES}\Heliotrope.Network\DefaultIcon" "" "${WINDOW},0"
  WriteRegStr HKCU "${CLASSES}\Heliotrope.Network\shell\open\command" "" '"${WINDOW}" "%1"'
  !insertmacro AnnounceFileTypes

  WriteRegStr HKCU "${ENTRY}" DisplayName "Heliotrope"
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "${WINDOW}"
  WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall-heliotrope.exe"'
  WriteRegDWORD HKCU "${ENTRY}" EstimatedSize ${SIZE}
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

; Only what was installed goes, file by file. The user's own files in the folder stay, and so do settings, plug-ins and unsaved work.
Section Uninstall
  !insertmacro AwaitClosed "${WINDOW}"
  !insertmacro AwaitClosed "$INSTDIR\heliotrope.exe"
  Delete "$INSTDIR\runtime\bin\server\classes.jsa"
  Delete "$INSTDIR\uninstall-heliotrope.exe"
  !include "${REMOVALS}"
  RMDir "$INSTDIR"
  RMDir /r "$LOCALAPPDATA\heliotrope\cache"
  Delete "$SMPROGRAMS\Heliotrope.lnk"
  ReadRegStr $0 HKCU "${CLASSES}\.hnet" ""
  ${If} $0 == "Heliotrope.Network"
    DeleteRegKey HKCU "${CLASSES}\.hnet"
  ${EndIf}
  DeleteRegKey HKCU "${CLASSES}\Heliotrope.Network"
  DeleteRegKey HKCU "${ENTRY}"
  !insertmacro AnnounceFileTypes
SectionEnd
