typedef Item = ({String name, int price});
