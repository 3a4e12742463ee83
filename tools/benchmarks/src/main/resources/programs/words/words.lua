-- Splits a text into words, counts each word and wraps the text in lines.

local function filled(size, value)
    local items = {}
    for i = 1, size do items[i] = value end
    return items
end

local seed = 0

local function random(limit)
    seed = (seed * 75 + 74) % 65537
    return seed % limit
end

local function compose(count)
    local vocabulary = {
        'the', 'dragon', 'sleeps', 'under', 'a', 'mountain',
        'of', 'gold', 'and', 'nobody', 'dares', 'wake', 'it'
    }
    local words = {}
    for i = 0, count - 1 do
        words[#words + 1] = vocabulary[random(13) + 1]
    end
    return table.concat(words, ' ') .. ' '
end

local function find(known, count, word)
    for i = 0, count - 1 do
        if known[i + 1] == word then
            return i
        end
    end
    return count
end

function work()
    seed = 13
    local text = compose(15000)
    local known = filled(20, '')
    local counts = filled(20, 0)
    local distinct = 0
    local lines = 0
    local line = ''
    local word = ''
    for k = 1, #text do
        local letter = text:sub(k, k)
        if letter == ' ' then
            local slot = find(known, distinct, word)
            if slot == distinct then
                known[slot + 1] = word
                distinct = distinct + 1
            end
            counts[slot + 1] = counts[slot + 1] + 1
            if #line + #word > 60 then
                lines = lines + 1
                line = ''
            end
            line = line .. word .. ' '
            word = ''
        else
            word = word .. letter
        end
    end
    return lines * 10000 + counts[find(known, distinct, 'dragon') + 1]
end
