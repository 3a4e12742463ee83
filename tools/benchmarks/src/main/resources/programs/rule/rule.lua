-- Gives the discount for an order, in percent.
local discount = 0
if customer:get('tier') == 'gold' then discount = 10 end
if customer:get('tier') == 'silver' then discount = 5 end
if order:get('total') > 100 and customer:get('years') >= 2 then discount = discount + 5 end
if order:get('items') > 8 then discount = discount + 3 end
if customer:get('address'):get('country') == 'ES' and order:get('shipping'):get('method') == 'pickup' then
    discount = discount + 2
end
if order:get('shipping'):get('weight') > 20 then discount = math.floor(discount / 2) end
if discount > limit then discount = limit end
return discount
