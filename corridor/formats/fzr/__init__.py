"""The text files of the FZR programs, after Unger (2001) and Blendinger et al. (2002)."""
