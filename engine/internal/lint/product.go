package lint

// LacksPrefix starts the id of a rule that holds for a product which lacks a characteristic that
// the code requires. The rest of the id names the characteristic.
const LacksPrefix = "lacks."
