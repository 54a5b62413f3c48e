; Installs for the current user, so it needs no administrator. /S installs silently. windows.sh sets the defines.
Unicode true
Target amd64-unicode
Name "Dotmark"
OutFile "${OUTPUT}"
Icon "dotmark.ico"
UninstallIcon "dotmark.ico"
RequestExecutionLevel user
InstallDir "$LOCALAPPDATA\Programs\Dotmark"
VIProductVersion "${VERSION}.0"
VIAddVersionKey "ProductName" "Dotmark"
VIAddVersionKey "FileDescription" "Dotmark installer"
VIAddVersionKey "FileVersion" "${VERSION}"
VIAddVersionKey "LegalCopyright" ""
!define KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Dotmark"
!define CLASSES "Software\Classes"
!define LABEL "Dotmark.Label"
; SHCNE_ASSOCCHANGED makes Explorer read the file types again.
!define TELL_EXPLORER "System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'"

Page instfiles
UninstPage uninstConfirm
UninstPage instfiles

Section
    SetOutPath "$INSTDIR"
    ; An upgrade must not leave pages that the manual no longer has.
    RMDir /r "$INSTDIR\docs"
    File /r "${FILES}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Dotmark.lnk" "$INSTDIR\dotmark-window.exe"
    WriteRegStr HKCU "${KEY}" "DisplayName" "Dotmark"
    WriteRegStr HKCU "${KEY}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${KEY}" "DisplayIcon" "$INSTDIR\dotmark-window.exe"
    WriteRegStr HKCU "${KEY}" "UninstallString" '"$INSTDIR\uninstall.exe"'

    WriteRegStr HKCU "${CLASSES}\${LABEL}" "" "Dotmark label"
    WriteRegStr HKCU "${CLASSES}\${LABEL}\DefaultIcon" "" "$INSTDIR\dotmark-window.exe,0"
    WriteRegStr HKCU "${CLASSES}\${LABEL}\shell\open\command" "" '"$INSTDIR\dotmark-window.exe" "%1"'
    WriteRegStr HKCU "${CLASSES}\.ron\OpenWithProgids" "${LABEL}" ""
    ; Other programs use this ending too. One that has it keeps it, and Dotmark is then under "Open with".
    ReadRegStr $0 HKCR ".ron" ""
    StrCmp $0 "" 0 +2
        WriteRegStr HKCU "${CLASSES}\.ron" "" "${LABEL}"
    ${TELL_EXPLORER}
SectionEnd

; Labels, settings and the log stay.
Section "Uninstall"
    Delete "$SMPROGRAMS\Dotmark.lnk"
    Delete "$INSTDIR\dotmark.exe"
    Delete "$INSTDIR\dotmark-window.exe"
    Delete "$INSTDIR\README.md"
    Delete "$INSTDIR\THIRD-PARTY-NOTICES.txt"
    Delete "$INSTDIR\uninstall.exe"
    RMDir /r "$INSTDIR\docs"
    RMDir "$INSTDIR"
    DeleteRegKey HKCU "${KEY}"

    DeleteRegKey HKCU "${CLASSES}\${LABEL}"
    DeleteRegValue HKCU "${CLASSES}\.ron\OpenWithProgids" "${LABEL}"
    ReadRegStr $0 HKCU "${CLASSES}\.ron" ""
    StrCmp $0 "${LABEL}" 0 +2
        DeleteRegValue HKCU "${CLASSES}\.ron" ""
    ${TELL_EXPLORER}
SectionEnd
