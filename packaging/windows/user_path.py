"""``user_path.py add|remove FOLDER``: edit the user's PATH, which NSIS cuts short if it is long."""

import sys

if sys.platform == "win32":
    import winreg

    action, folder = sys.argv[1:]
    with winreg.CreateKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
        try:
            before, kind = winreg.QueryValueEx(key, "Path")
        except FileNotFoundError:
            before, kind = "", winreg.REG_EXPAND_SZ
        others = [it for it in before.split(";") if before and it.lower() != folder.lower()]
        # First, or the command of an older installation made with pip would be found.
        if after := ";".join([folder, *others] if action == "add" else others):
            winreg.SetValueEx(key, "Path", 0, kind, after)
        elif before:
            winreg.DeleteValue(key, "Path")
