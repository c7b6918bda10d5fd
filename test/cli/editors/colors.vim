" Writes the highlight group of each character of the current buffer to FILE.json, line by line.
let s:lines = []
for s:line in range(1, line('$'))
  let s:columns = map(range(strchars(getline(s:line))), {i -> byteidxcomp(getline(s:line), i) + 1})
  call add(s:lines, map(s:columns, {_, c -> synIDattr(synID(s:line, c, 1), 'name')}))
endfor
call writefile([json_encode(s:lines)], expand('%') . '.json')
