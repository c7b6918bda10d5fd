" Sets a Moss buffer's layout and comments, and lets `:make` check it.
if exists('b:did_ftplugin')
  finish
endif
let b:did_ftplugin = 1

setlocal expandtab shiftwidth=4 softtabstop=4
setlocal comments=s1:/*,mb:*,ex:*/,:///,://,:## commentstring=//\ %s
setlocal formatoptions-=t formatoptions+=croql
setlocal suffixesadd=.ms
let &l:makeprg = shellescape(get(g:, 'moss_command', ['moss'])[0]) . ' check %:S'
let &l:errorformat = '%f:%l:%v: %trror: %m,%f:%l:%v: %tarning: %m,%-G%.%#'

let b:undo_ftplugin = 'setlocal expandtab< shiftwidth< softtabstop< comments< commentstring<'
let b:undo_ftplugin .= ' formatoptions< suffixesadd< makeprg< errorformat<'
