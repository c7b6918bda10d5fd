" Highlights both syntaxes of Moss. Of two matches that start at one place, the later wins.
if exists('b:current_syntax')
  finish
endif

syntax iskeyword @,48-57,_,192-255
syntax sync fromstart

syntax match mossFunction /\<\K\k*'*\ze(/
syntax match mossFunction /\<\K\k*'*\ze\s*:\==\s*\%(extern\|fn\)\>/
syntax match mossModule /\<\K\k*'*\ze::/

syntax keyword mossKeyword and defer else fn for if is match not or pub rec ret union use while
syntax keyword mossType u8 u16 u32 u64 i8 i16 i32 i64 f32 f64 rat str unit void
syntax keyword mossConstant true false nil

" These are keywords only where they stand, and ordinary names elsewhere.
syntax match mossKeyword /\%(\%(^\|[{;>]\)\s*\)\@40<=\%(next\|break\)\ze\s*\%([;},]\|$\)/
syntax match mossKeyword /\%(\%(^\|[{;>]\)\s*\)\@40<=\%(return\|eval\)\ze\%(;\|\s\+[^=: ]\)/
syntax match mossKeyword /\%(\%(=\|\s::\)\s*\)\@40<=\%(type\|enum\|extern\)\ze\%(\s\+\%(\k\|[[({"]\)\|[[{]\)/
syntax match mossKeyword /^test\ze\s*"/
syntax match mossKeyword /^mod\ze\s\+\k/
syntax match mossKeyword /\%(\<for\s\+\k\+\%(,\s*\k\+\)\=\s\+\)\@80<=in\>/

syntax match mossNumber /\<\d\k*/
syntax match mossEscape /\\\%([tbarn0\\'"]\|x\x\x\|u{\x\+}\)/ contained
syntax region mossString start=/"/ skip=/\\./ end=/"/ end=/$/ contains=mossEscape,@Spell
" After a name, a quote is a prime.
syntax match mossCharacter /\%(\k\|'\)\@4<!'\%([^'\\]\|\\.[^']*\)'/ contains=mossEscape

syntax keyword mossTodo TODO FIXME contained
syntax match mossComment /\%(\/\/\|##\|\%^#!\).*/ contains=mossTodo,@Spell
syntax match mossDocComment /\/\/\/\/\@!.*/ contains=mossTodo,@Spell
syntax region mossSlashComment matchgroup=mossComment start=/\/\*/ end=/\*\// contains=mossSlashComment,mossTodo,@Spell
syntax region mossHashComment matchgroup=mossComment start=/#--/ end=/--#/ contains=mossHashComment,mossTodo,@Spell

highlight default link mossFunction Function
highlight default link mossModule Include
highlight default link mossKeyword Keyword
highlight default link mossType Type
highlight default link mossConstant Constant
highlight default link mossNumber Number
highlight default link mossEscape SpecialChar
highlight default link mossString String
highlight default link mossCharacter Character
highlight default link mossTodo Todo
highlight default link mossComment Comment
highlight default link mossDocComment SpecialComment
highlight default link mossSlashComment Comment
highlight default link mossHashComment Comment

let b:current_syntax = 'moss'
