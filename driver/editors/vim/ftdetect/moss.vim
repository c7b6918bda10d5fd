" Takes `.ms` for Moss, unless the file starts as troff's ms macros do.
autocmd BufNewFile,BufRead *.ms if match(getline(1, 5), '^\.[A-Z\\]') < 0 | setlocal filetype=moss | endif
