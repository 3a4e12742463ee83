// Gives the discount for an order, in percent.
var discount = 0;
if (customer.tier === 'gold') discount = 10;
if (customer.tier === 'silver') discount = 5;
if (order.total > 100 && customer.years >= 2) discount += 5;
if (order.items > 8) discount += 3;
if (customer.address.country === 'ES' && order.shipping.method === 'pickup') discount += 2;
if (order.shipping.weight > 20) discount = Math.floor(discount / 2);
if (discount > limit) discount = limit;
discount;
