// Why a file, a card's reply or a reader was refused. An error quotes one of these.
export const reasons = {};
