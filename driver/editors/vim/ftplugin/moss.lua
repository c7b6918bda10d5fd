-- Attaches a Moss buffer to `moss lsp`, with one server for each project. Only Neovim reads this.
local command = vim.g.moss_command or { "moss", "lsp" }
if vim.g.moss_lsp == false or vim.g.moss_lsp == 0 or vim.fn.executable(command[1]) == 0 then
  return
end
if vim.bo.buftype ~= "" or vim.api.nvim_buf_get_name(0) == "" then
  return
end

-- The nearest repository around the file, else the file's own folder.
local function project_root()
  local own = vim.fn.expand("%:p:h")
  local folder, below = own, nil
  while folder ~= below do
    if vim.fn.getftype(folder .. "/.git") ~= "" then
      return folder
    end
    folder, below = vim.fn.fnamemodify(folder, ":h"), folder
  end
  return own
end

-- What `vim.lsp.start` does, which came with Neovim 0.8.
local function start(config)
  for _, client in ipairs(vim.lsp.get_active_clients()) do
    if client.name == config.name and client.config.root_dir == config.root_dir then
      return vim.lsp.buf_attach_client(0, client.id)
    end
  end
  vim.lsp.buf_attach_client(0, vim.lsp.start_client(config))
end

vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
vim.bo.tagfunc = "v:lua.vim.lsp.tagfunc"
local attach = vim.lsp.start or start
attach({ name = "moss", cmd = command, root_dir = project_root() })
