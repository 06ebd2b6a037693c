# The version stands in many files, and they all agree.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use File::Find qw(find);
use Files      qw(read_file);
use Test::More;

my ( $version, $major, $minor ) = read_file('Changes') =~ /^((\d+)[.](\d\d))\b/m;
my $for_cargo = sprintf '%d.%d.0', $major, $minor;

my @modules;
find( { wanted => sub { push @modules, $_ if /[.]pm\z/ }, no_chdir => 1 }, 'lib' );
is_deeply [ read_file($_) =~ /^our \$VERSION = '(.*)';/mg ], [$version], $_ for sort @modules;

my ($members) = read_file('Cargo.toml') =~ /^members = \[(.*?)\]/ms;
my @crates;
for my $manifest ( map { "$_/Cargo.toml" } $members =~ /"(.*?)"/g ) {
    my ( $name, $its_version ) = read_file($manifest) =~ /^name = "(.*?)".*?^version = "(.*?)"/ms;
    is $its_version, $for_cargo, $manifest;
    push @crates, $name;
}

for my $lock_file (qw(Cargo.lock rust/dev/Cargo.lock rust/fuzz/Cargo.lock)) {
    my %locked   = read_file($lock_file) =~ /^name = "(.*)"\nversion = "(.*)"/mg;
    my %versions = map { $_ => 1 } grep { defined } @locked{@crates};
    is_deeply [ keys %versions ], [$for_cargo], $lock_file;
}

my %in_commands = map { $_ => 1 } read_file('docs/installing.md') =~ /(?:Term-Cap-|libterm-cap-perl_)(\d+[.]\d+)/g;
is_deeply [ keys %in_commands ], [$version], "the packagers' commands";

like $_, qr/\A\S+  \d{4}-\d\d-\d\d\z/, "Changes has a date in '$_'" for read_file('Changes') =~ /^(\d.*)/mg;

done_testing;
