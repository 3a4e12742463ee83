-- Keeps the stock of a shop: sells, restocks and values its items.

local seed = 0

local function random(limit)
    seed = (seed * 75 + 74) % 65537
    return seed % limit
end

local function sell(item, wanted)
    local count = wanted
    if count > item.stock then
        count = item.stock
    end
    item.stock = item.stock - count
    item.sold = item.sold + count
    return item.price * count
end

local function restock(item)
    if item.perishable and item.stock > 0 then
        item.stock = item.stock - 1
    end
    if item.stock < 5 then
        item.stock = item.stock + 20
        item.price = item.price + 0.25
    end
end

function work()
    seed = 7
    local names = {'bread', 'sword', 'apple', 'rope', 'lamp'}
    local items = {}
    for i = 0, 299 do
        items[i + 1] = {
            name = names[i % 5 + 1], price = 1.5 + random(40), stock = random(30), sold = 0,
            perishable = i % 5 == 0 or i % 5 == 2
        }
    end
    local income = 0.0
    local swords = 0
    for day = 0, 299 do
        for customer = 0, 199 do
            income = income + sell(items[random(300) + 1], 1 + random(4))
        end
        for k = 1, #items do
            local item = items[k]
            restock(item)
            if item.name == 'sword' and item.sold > day then
                swords = swords + 1
            end
        end
    end
    return math.floor(income) + swords
end
