# Which of the directories that `infocmp -D` reports the build records as system terminfo directories.
use strict;
use warnings;
use lib qw(t/lib xt/lib);

use File::Path qw(make_path);
use Files      qw(scratch_directory scratch_path);
use Programs   qw(output_of program);
use Test::More;

plan skip_all => "only root can create directories owned by root" if $> && !$ENV{CI};

my $build_script = scratch_path();
output_of( qw(rustc --edition=2021 rust/host/build.rs -o), $build_script );

my $top = scratch_directory();
make_path( map { "$top/$_" } qw(nix homebrew home/conda home-of-nobody) );
chown 65_534, 65_534, "$top/homebrew" or die "Cannot change a directory's owner: $!\n";
for ( [ 'home', 'link-to-home' ], [ 'nix', 'home/link-to-nix' ] ) {
    symlink "$top/$_->[0]", "$top/$_->[1]" or die "Cannot make a link: $!\n";
}

# Each case has the directory that infocmp reports, the builder's HOME, whether the directory is recorded, and a name.
for (
    [ 'nix',                "$top/home",         1, 'a directory owned by root' ],
    [ 'homebrew',           "$top/home",         0, 'a directory owned by another user' ],
    [ 'missing',            "$top/home",         0, 'a directory that does not exist' ],
    [ 'home/conda',         "$top/home",         0, "root's directory inside HOME" ],
    [ 'home/conda',         "$top/home/",        0, 'a directory inside a HOME that ends in a slash' ],
    [ 'home/conda',         "$top/link-to-home", 0, 'a directory inside a HOME that is a symlink' ],
    [ 'link-to-home/conda', "$top/home",         0, 'a path that leads into HOME through a symlink' ],
    [ 'home/link-to-nix',   "$top/home",         0, "a symlink in HOME to root's directory" ],
    [ 'home-of-nobody',     "$top/home",         1, 'a sibling of HOME whose path starts with HOME' ],
    [ 'nix',                q{/},                1, "root's directory when HOME is /" ],
    [ 'nix',                q{},                 1, "root's directory when HOME is empty" ],
  )
{
    my ( $directory, $home, $is_recorded, $what ) = @{$_};
    local @ENV{qw(HOME PATH)} = ( $home, program( infocmp => "echo $top/$directory" ) );
    my ($first) = output_of($build_script) =~ /SYSTEM_TERMINFO=([^:]*)/;
    is $first, $is_recorded ? "$top/$directory" : '/etc/terminfo',
      'the build ' . ( $is_recorded ? 'records' : 'does not record' ) . " $what";
}

Files::open_to_other_users();
my @sandbox = qw(setpriv --reuid=1234 --regid=1234 --clear-groups unshare --user --map-user=1000 env);
like output_of( @sandbox, 'PATH=' . program( infocmp => "echo $top/nix" ), $build_script ), qr{=\Q$top\E/nix:},
  "the build records root's directory in a user namespace that does not map root";

done_testing;
