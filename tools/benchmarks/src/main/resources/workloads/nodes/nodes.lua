local function build(depth)
    if depth == 0 then return {} end
    return {left = build(depth - 1), right = build(depth - 1)}
end

local function count(tree)
    if tree == nil then return 0 end
    return 1 + count(tree.left) + count(tree.right)
end

function work() return count(build(17)) end
