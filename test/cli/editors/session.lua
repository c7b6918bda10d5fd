-- Edits main.ms in Neovim, with its own client, and writes what it saw to seen.json.
local seen = {}

local function wait_for(subject, condition)
  assert(vim.wait(100000, condition, 5), "waited in vain for " .. subject)
end

local function go_to(pattern)
  vim.fn.cursor(1, 1)
  assert(vim.fn.search(pattern, "cW") > 0, "found no " .. pattern)
end

local function await_edit(subject, action)
  local tick = vim.b.changedtick
  action()
  wait_for(subject, function() return vim.b.changedtick ~= tick end)
end

local function ask(method)
  local params = vim.lsp.util.make_position_params(0, "utf-16")
  params.context = { includeDeclaration = true }
  local _, response = next(vim.lsp.buf_request_sync(0, "textDocument/" .. method, params, 100000))
  return response.result
end

local function mend_the_tag()
  wait_for("a diagnostic", function() return #vim.diagnostic.get(0) > 0 end)
  local fault = vim.diagnostic.get(0)[1]
  seen.marked = vim.fn.getline(fault.lnum + 1):sub(fault.col + 1, fault.end_col)
  vim.fn.cursor(fault.lnum + 1, fault.col + 1)
  vim.ui.select = function(choices, _, choose) choose(choices[1]) end
  await_edit("the fix", vim.lsp.buf.code_action)
  wait_for("the diagnostic to go", function() return #vim.diagnostic.get(0) == 0 end)
end

local function look_around()
  go_to("greet")
  seen.hover = ask("hover").contents.value
  seen.references = #ask("references")
  seen.symbol = ask("documentSymbol")[1].name
  local line = vim.fn.line(".")
  vim.fn.append(line, '    _ = ("😀", pets::g')
  go_to("pets::\\zsg$")
  seen.completion = ask("completion")[1].label
  vim.fn.deletebufline("%", line + 1)
end

local function break_the_import_and_undo()
  local main = vim.fn.bufnr()
  go_to("greet")
  vim.lsp.buf.definition()
  wait_for("the jump", function() return vim.fn.bufnr() ~= main end)
  seen.definition = { vim.fn.expand("%:t"), vim.fn.expand("<cword>") }
  vim.cmd("normal! rG")
  wait_for("the importer's diagnostic", function() return #vim.diagnostic.get(main) > 0 end)
  seen.from_import = vim.diagnostic.get(main)[1].message
  vim.cmd("normal! rg")
  wait_for("it to go", function() return #vim.diagnostic.get(main) == 0 end)
  vim.cmd("buffer " .. main)
end

local function work()
  mend_the_tag()
  look_around()
  break_the_import_and_undo()
  go_to("greet")
  await_edit("the rename", function() vim.lsp.buf.rename("welcome") end)
  await_edit("the formatting", vim.lsp.buf.format or vim.lsp.buf.formatting)
  seen.servers = #(vim.lsp.get_clients or vim.lsp.get_active_clients)()
  vim.cmd("silent wall")
end

local succeeded, reason = pcall(work)
seen.failure = not succeeded and reason or nil
vim.fn.writefile({ vim.json.encode(seen) }, "seen.json")
vim.cmd("qall!")
