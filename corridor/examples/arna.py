def arna_files():
    return {}
