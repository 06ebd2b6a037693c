# The version number appears in several files, which must all agree.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use File::Find qw(find);
use Files      qw(read_file);
use Test::More;

my ($version) = read_file('Changes') =~ /^(\d+[.]\d\d)\b/m;

my @modules;
find( { wanted => sub { push @modules, $_ if /[.]pm\z/ }, no_chdir => 1 }, 'lib' );
is_deeply [ read_file($_) =~ /^our \$VERSION = '(.*)';/mg ], [$version], "$_ has the latest version in Changes"
  for sort @modules;

my %in_commands = map { $_ => 1 } read_file('docs/installing.md') =~ /(?:Term-Cap-|libterm-cap-perl_)(\d+[.]\d+)/g;
is_deeply [ keys %in_commands ], [$version],
  'the packaging commands in installing.md use the latest version in Changes';

like $_, qr/\A\S+  \d{4}-\d\d-\d\d\z/, "the heading '$_' in Changes has a date" for read_file('Changes') =~ /^(\d.*)/mg;

done_testing;
