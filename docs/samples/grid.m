function mpc = grid
% A made-up grid of three buses.
mpc.version = '2';
mpc.baseMVA = 100;
%  bus type Pd  Qd Gs Bs area Vm Va baseKV zone Vmax Vmin
mpc.bus = [
    1  3    0   0  0  0  1    1  0  230    1    1.1  0.9;
    2  2    40  0  0  0  1    1  0  230    1    1.1  0.9;
    3  1    150 0  0  0  1    1  0  230    1    1.1  0.9;
];
%  bus Pg  Qg Qmax Qmin Vg mBase status Pmax Pmin
mpc.gen = [
    1  100 0  100  -100 1  100   1      200  0;
    2  80  0  100  -100 1  100   1      200  0;
];
%  from to r    x    b rateA rateB rateC ratio angle status angmin angmax
mpc.branch = [
    1   2  0.01 0.2  0 0     0     0     0     0     1      -360   360;
    1   3  0.01 0.25 0 0     0     0     0     0     1      -360   360;
    2   3  0.01 0.5  0 0     0     0     0     0     1      -360   360;
];
