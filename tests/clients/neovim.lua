-- Edits the open file with Cairn attached, and writes what the editor showed to seen.json.
local seen = {}

local function diagnostics(count)
  assert(vim.wait(20000, function() return #vim.diagnostic.get(0) == count end), "no list of " .. count)
  return vim.diagnostic.get(0)
end

local function ask(method, parameters)
  local _, answer = next(assert(vim.lsp.buf_request_sync(0, method, parameters, 20000)))
  return answer.result
end

local function edit()
  local error = diagnostics(1)[1]
  seen.blamed = vim.fn.getline(error.lnum + 1):sub(error.col + 1, error.end_col)

  vim.fn.search("count")
  seen.hover = ask("textDocument/hover", vim.lsp.util.make_position_params()).contents.value
  vim.fn.search("<img")
  seen.hostile = ask("textDocument/hover", vim.lsp.util.make_position_params()).contents.value

  vim.api.nvim_win_set_cursor(0, { error.lnum + 1, error.col })
  local parameters = vim.lsp.util.make_range_params()
  parameters.context = { diagnostics = {} }
  vim.lsp.util.apply_workspace_edit(ask("textDocument/codeAction", parameters)[1].edit, "utf-16")
  diagnostics(0)
  seen.fixed = vim.fn.getline(error.lnum + 1)

  vim.cmd("normal! Gopair = ('😀', not 'x')")
  error = diagnostics(1)[1]
  seen.typed = vim.fn.getline(error.lnum + 1):sub(error.col + 1, error.end_col)
  vim.cmd("normal! dd")
  diagnostics(0)

  local _, client = next(vim.lsp.buf_get_clients(0))
  client.stop()
  seen.stopped = vim.wait(20000, client.is_stopped)
end

local succeeded, failure = pcall(edit)
seen.failure = not succeeded and tostring(failure) or nil
vim.fn.writefile({ vim.fn.json_encode(seen) }, "seen.json")
vim.cmd("qall!")
