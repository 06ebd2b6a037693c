# tc= fields.
use strict;
use warnings;
use lib 't/lib';

use Files   qw(scratch_file scratch_path write_file);
use Fixture qw(capabilities compiled error_of from_file from_variable load terminfo_directory);
use Test::More;

sub chain {
    my ( $length, $width ) = @_;
    return join q{}, map( { "e$_:f$_:" . ( 'tc=e' . ( $_ + 1 ) . q{:} ) x $width . "\n" } 0 .. $length - 1 ),
      "e$length:end:\n";
}

subtest 'the order of fields' => sub {
    is from_file( 'a', "b:bb:tc=c:\na|first:tc=b:aa:\nc:cc:\n" )->{TERMCAP}, 'a|first:aa:bb:cc:',
      'own fields come first';
    is from_file( 'a', "a:co#1:tc=b\nb:li#2" )->{TERMCAP}, 'a:co#1:li#2',         'no colon need follow';
    is from_file( 'a', "a:tc=b:co#1\nb:li#2:\n" )->{_co},  1,                     'entries do not run together';
    is from_file( 'a', "a:tc=b:tc=c:\nb:tc=d:\nc:xx=c:\nd:xx=d:\n" )->{_xx}, 'd', 'depth first';
    is_deeply capabilities( from_file( 'a', "a:xx=a:yy\@:tc=b:\nb:xx\@:yy=b:\n" ) ), { xx => 'a', yy => q{} },
      'a cancel works in one direction';
    done_testing;
};

subtest 'where an entry is looked for' => sub {
    is from_file( 'a', "a:tc=b:\n", "b:bb:\n" )->{_bb},       1,                            'a later file is searched';
    is error_of { from_file( 'a', "b:bb:\n", "a:tc=b:\n" ) }, 'failed termcap lookup on b', 'an earlier one is not';
    is from_file( 'a', "a:tc=b:tc=c:\nc:xx=1:\n", "b:bb:\nc:xx=2:\n" )->{_xx}, 1,
      "each tc= starts in its own entry's file";
    is from_file( 'a', "a:tc=gone:tc=b:\nb:bb:\n" )->{_bb}, 1,
      'as in core, a missing entry that is not the last is passed over';
    is error_of { from_file( 'a', "a:tc=b:tc=gone:\nb:bb:\n" ) }, 'failed termcap lookup on gone',
      'and the last is not';
    is from_file( 'a', "a:tc=c:tc=gone:\nb:bb:\nc:tc=b:\n" )->{_bb}, 1, 'the last is taken breadth first';
    done_testing;
};

subtest 'loops' => sub {
    is error_of { from_file( 'a', "a:tc=a:\n" ) }, 'failed termcap loop at a', 'a loop';
    is error_of { from_file( 'a', "a:tc=b:\nb:tc=c:\nc:tc=a:\n" ) }, 'failed termcap loop at a',
      'is named as core names it';
    is error_of { from_file( 'a', "a:tc=b:\nb:tc=c:\nc:tc=b:\n" ) }, 'failed termcap loop at b', 'wherever it closes';
    {
        local $ENV{TERMPATH} = scratch_file("a:tc=b:\nb:tc=c:\nc:tc=a:\n");
        is error_of { from_variable('demo:tc=a:') }, 'failed termcap loop at a', 'or if TERMCAP leads into it';
    }
    done_testing;
};

subtest 'depth and width' => sub {
    is from_file( 'e0', chain( 64, 1 ) )->{_end}, 1, '64 deep';
    is error_of { from_file( 'e0', chain( 65, 1 ) ) }, 'failed termcap loop at e65: tc= depth exceeds the limit of 64',
      'and no more';
    is from_file( 'e0', chain( 64, 3 ) )->{TERMCAP}, from_file( 'e0', chain( 64, 1 ) )->{TERMCAP},
      'an entry is included once';

    my $wide = join q{}, 'a:', map( { "tc=n$_:" } 1 .. 2000 ), "\n", map { "x|\\\n\tn$_|y:f$_:\n" } 1 .. 2000;
    is scalar keys %{ capabilities( from_file( 'a', $wide ) ) }, 2000, 'any number side by side';
    done_testing;
};

subtest 'a tc= that names terminfo' => sub {
    local $ENV{TERMINFO} =
      terminfo_directory( 'in-terminfo', compiled( 'in-terminfo', am => 1, colors => 8, hpa => '%i%p1%d' ) );
    terminfo_directory( 'damaged', 'corrupt', $ENV{TERMINFO} );
    local $ENV{TERMPATH} = q{};
    local $ENV{HOME}     = scratch_path();
    my $file = write_file( "$ENV{HOME}/.termcap", <<'END' );
mine:Co#99:am@:tc=in-terminfo:
deeper:tc=mine:tc=last
last:ch=late:li#1:
lost:tc=nowhere-at-all:
hurt:tc=damaged:
END
    my $inherited = { Co => 99, am => q{}, ch => '%i%d' };
    my $terminal  = load('mine');
    is_deeply capabilities($terminal), $inherited, 'a tc= in ~/.termcap can name terminfo';
    is_deeply capabilities( load('deeper') ), { %{$inherited}, li => 1 }, 'at any depth, and in its turn';
    is from_variable('demo:tc=in-terminfo')->{_Co}, 8, 'so can one in TERMCAP';
    is error_of { load('lost') }, 'failed termcap lookup on nowhere-at-all',
      'if terminfo lacks it too, the croak is the same';
    like error_of { load('hurt') }, qr/damaged is cut off or corrupt\z/, 'a damaged entry is named';
    like error_of {
        from_variable( join q{:}, 'demo', map { "tc=missing-$_" } 1 .. 65 )
    }, qr/missing-65: .* limit of 64\z/, 'the look-ups have a limit';
    is from_variable( 'demo' . ':tc=in-terminfo' x 100 )->{_Co}, 8, 'in which a name counts once';

    for my $variable (qw(TERMCAP TERMPATH)) {
        local $ENV{$variable} = $file;
        is error_of { load('mine') }, 'failed termcap lookup on in-terminfo', "not if $variable names a file";
    }
    local @ENV{qw(TERMCAP TERMINFO)} = ( $terminal->{TERMCAP}, q{} );
    is_deeply capabilities( load('mine') ), $inherited, 'the text stands alone';
    done_testing;
};

done_testing;
