-- Sorts linked lists by merging.

local seed = 0

local function random()
    seed = (seed * 4 + seed + 17) % 256
    return seed
end

local function merge(a, b)
    local head = { value = 0, rest = nil }
    local tail = head
    while a ~= nil and b ~= nil do
        if a.value <= b.value then
            tail.rest = a
            a = a.rest
        else
            tail.rest = b
            b = b.rest
        end
        tail = tail.rest
    end
    if a == nil then
        tail.rest = b
    else
        tail.rest = a
    end
    return head.rest
end

local function sort(cells, size)
    if size < 2 then
        return cells
    end
    local half = math.floor(size / 2)
    local middle = cells
    for i = 1, half - 1 do
        middle = middle.rest
    end
    local second = middle.rest
    middle.rest = nil
    return merge(sort(cells, half), sort(second, size - half))
end

function work()
    seed = 2
    local total = 0
    for trial = 0, 119 do
        local cells = nil
        for i = 0, 200 do
            cells = { value = random(), rest = cells }
        end
        cells = sort(cells, 201)
        while cells ~= nil do
            total = (total * 2 + total + cells.value) % 256
            cells = cells.rest
        end
    end
    return total
end
