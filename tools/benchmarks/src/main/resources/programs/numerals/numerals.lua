-- Writes chapter headings with Roman numerals.

local function figure(value, one, five, ten)
    if value == 9 then
        return one .. ten
    end
    if value == 4 then
        return one .. five
    end
    local text = ''
    local left = value
    if left >= 5 then
        text = five
        left = left - 5
    end
    while left > 0 do
        text = text .. one
        left = left - 1
    end
    return text
end

local function roman(n)
    local text = figure(math.floor(n / 1000), 'M', '', '')
    text = text .. figure(math.floor(n / 100) % 10, 'C', 'D', 'M')
    text = text .. figure(math.floor(n / 10) % 10, 'X', 'L', 'C')
    return text .. figure(n % 10, 'I', 'V', 'X')
end

function work()
    local total = 0
    local longest = ''
    for book_number = 1, 5 do
        for chapter = 1, 3999 do
            local heading = 'Book ' .. roman(book_number) .. ', chapter ' .. roman(chapter)
            total = total + #heading
            if #heading > #longest then
                longest = heading
            end
            if heading == 'Book II, chapter XLII' then
                total = total + 1000
            end
        end
    end
    return total + #longest
end
