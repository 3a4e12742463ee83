// Keeps the stock of a shop: sells, restocks and values its items.

var seed = 0;

function random(limit) {
    seed = (seed * 75 + 74) % 65537;
    return seed % limit;
}

function sell(item, wanted) {
    var count = wanted;
    if (count > item.stock) {
        count = item.stock;
    }
    item.stock -= count;
    item.sold += count;
    return item.price * count;
}

function restock(item) {
    if (item.perishable && item.stock > 0) {
        item.stock -= 1;
    }
    if (item.stock < 5) {
        item.stock += 20;
        item.price += 0.25;
    }
}

function work() {
    seed = 7;
    var names = ['bread', 'sword', 'apple', 'rope', 'lamp'];
    var items = [];
    for (var i = 0; i < 300; i++) {
        items[i] = {
            name: names[i % 5], price: 1.5 + random(40), stock: random(30), sold: 0,
            perishable: i % 5 === 0 || i % 5 === 2
        };
    }
    var income = 0.0;
    var swords = 0;
    for (var day = 0; day < 300; day++) {
        for (var customer = 0; customer < 200; customer++) {
            income += sell(items[random(300)], 1 + random(4));
        }
        for (var k = 0; k < items.length; k++) {
            var item = items[k];
            restock(item);
            if (item.name === 'sword' && item.sold > day) {
                swords += 1;
            }
        }
    }
    return Math.floor(income) + swords;
}
