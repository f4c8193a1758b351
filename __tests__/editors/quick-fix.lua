-- What a user does in Neovim: waits for a diagnostic in the open file, picks a quick fix there, and saves every file.
-- Prints what it saw as JSON. FORM is the form to pick.

local function wait_for(what, condition)
  assert(vim.wait(90000, condition, 20), 'never saw ' .. what)
end

local function apply_quick_fix()
  local seen = {}
  wait_for('a diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  seen.diagnostics = vim.tbl_map(function(found)
    return { source = found.source, code = found.code, line = found.lnum + 1 }
  end, vim.diagnostic.get(0))

  -- The menu, which a headless Neovim has nobody to show to.
  vim.ui.select = function(items, options, choose)
    for index, item in ipairs(items) do
      if options.format_item(item):find(vim.env.FORM, 1, true) then return choose(item, index) end
    end
  end
  local first = vim.diagnostic.get(0)[1]
  vim.api.nvim_win_set_cursor(0, { first.lnum + 1, first.col })
  vim.lsp.buf.code_action()
  wait_for('the edit', function() return vim.bo.modified end)
  wait_for('the diagnostic go', function() return #vim.diagnostic.get(0) == 0 end)

  vim.cmd('silent wall')
  return seen
end

local succeeded, result = pcall(apply_quick_fix)
io.stdout:write(vim.json.encode(succeeded and result or { failure = result }))
vim.cmd('qall!')
