-- Fills binary search trees, and looks keys up in them.

local seed = 0

local function random()
    seed = (seed * 4 + seed + 17) % 256
    return seed
end

local function insert(node, key)
    if node == nil then
        return { key = key, count = 1, left = nil, right = nil }
    end
    if key < node.key then
        node.left = insert(node.left, key)
    elseif key > node.key then
        node.right = insert(node.right, key)
    else
        node.count = node.count + 1
    end
    return node
end

local function occurrences(node, key)
    local found = 0
    while node ~= nil do
        if key == node.key then
            found = node.count
            break
        end
        if key < node.key then
            node = node.left
        else
            node = node.right
        end
    end
    return found
end

local function depth(node)
    if node == nil then
        return 0
    end
    local left = depth(node.left)
    local right = depth(node.right)
    if left > right then
        return left + 1
    end
    return right + 1
end

function work()
    seed = 1
    local total = 0
    for trial = 0, 149 do
        local root = nil
        for i = 0, 200 do
            root = insert(root, math.floor(random() / 2))
        end
        for key = 0, 99 do
            total = (total + occurrences(root, key)) % 256
        end
        total = (total + depth(root)) % 256
    end
    return total
end
