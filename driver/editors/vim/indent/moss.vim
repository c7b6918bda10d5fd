" Indents Moss as `moss fmt` does: a level inside brackets, and one more where a line goes on.
if exists('b:did_indent')
  finish
endif
let b:did_indent = 1

setlocal indentexpr=MossIndent(v:lnum) indentkeys=0},0),0],!^F,o,O
let b:undo_indent = 'setlocal indentexpr< indentkeys<'

if exists('*MossIndent')
  finish
endif

function s:GroupAt(line, column) abort
  return synIDattr(synID(a:line, a:column, 0), 'name')
endfunction

" The line with the innermost bracket that is open at the start of this one, or 0.
function s:OpeningLine(line) abort
  call cursor(a:line, 1)
  let skip = 's:GroupAt(line("."), col(".")) =~# "Comment\\|String\\|Character\\|Escape"'
  return searchpair('[[({]', '', '[])}]', 'bW', skip)
endfunction

" The code of a line, without a comment at its end.
function s:Code(line) abort
  let text = getline(a:line)
  let start = match(text, '//\|##\|/\*')
  while start >= 0 && s:GroupAt(a:line, start + 1) !~# 'Comment'
    let start = match(text, '//\|##\|/\*', start + 1)
  endwhile
  return start < 0 ? text : strpart(text, 0, start)
endfunction

function s:Continues(line) abort
  let operator = '\%([-+*/%&|^=<>]\|\<and\|\<or\)'
  return s:Code(a:line) =~# '^\s*\%(' . operator . '=\=\s\|\.\k\)'
        \ || s:Code(prevnonblank(a:line - 1)) =~# '\s[:=]\=' . operator . '\s*$'
endfunction

" A body is indented from where its heading starts, which may be some lines before the brace.
function s:HeadingLine(line) abort
  let start = a:line
  while start > 1 && s:Continues(start)
    let start = prevnonblank(start - 1)
  endwhile
  return s:Code(a:line) =~# '{\s*$' && getline(start) =~# '\<\%(if\|while\|for\|fn\)\>' ? start : a:line
endfunction

function MossIndent(line) abort
  if s:GroupAt(a:line, 1) =~# 'SlashComment\|HashComment' || getline(a:line) =~# '^\s*\%(\*/\|--#\)'
    return -1
  endif
  let opening = s:OpeningLine(a:line)
  let outer = opening > 0 ? indent(s:HeadingLine(opening)) : -shiftwidth()
  if getline(a:line) =~# '^\s*[])}]'
    return max([outer, 0])
  endif
  let goes_on = s:Continues(a:line) && s:Code(opening) !~# '[[(]\s*$'
  return outer + shiftwidth() * (1 + goes_on)
endfunction
