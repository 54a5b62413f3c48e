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

Page instfiles
UninstPage uninstConfirm
UninstPage instfiles

Section
    SetOutPath "$INSTDIR"
    File /r "${FILES}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"
    CreateShortcut "$SMPROGRAMS\Dotmark.lnk" "$INSTDIR\dotmark-window.exe"
    WriteRegStr HKCU "${KEY}" "DisplayName" "Dotmark"
    WriteRegStr HKCU "${KEY}" "DisplayVersion" "${VERSION}"
    WriteRegStr HKCU "${KEY}" "DisplayIcon" "$INSTDIR\dotmark-window.exe"
    WriteRegStr HKCU "${KEY}" "UninstallString" '"$INSTDIR\uninstall.exe"'
SectionEnd

; Labels, settings and the log stay.
Section "Uninstall"
    Delete "$SMPROGRAMS\Dotmark.lnk"
    Delete "$INSTDIR\dotmark.exe"
    Delete "$INSTDIR\dotmark-window.exe"
    Delete "$INSTDIR\README.md"
    Delete "$INSTDIR\uninstall.exe"
    RMDir /r "$INSTDIR\docs"
    RMDir "$INSTDIR"
    DeleteRegKey HKCU "${KEY}"
SectionEnd
