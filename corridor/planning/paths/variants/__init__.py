"""Stage 2 as Jaekel's nonlinear program, on her fitted surrogates."""
